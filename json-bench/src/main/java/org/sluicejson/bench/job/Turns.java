package org.sluicejson.bench.job;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.function.BooleanSupplier;

/**
 * Lets JVMs on this machine run one at a time, in a fixed round, so that all meet the same drift in
 * its speed. A player sends a byte when it is idle, and gets one when its turn has come.
 */
public final class Turns implements Closeable {
  private static final int POLL_MILLIS = 100;

  private final ServerSocket server = new ServerSocket(0, 0, InetAddress.getLoopbackAddress());
  private final Queue<Socket> waiting = new ArrayDeque<>();

  /** One JVM's side. Waiting allocates nothing, so it does not show in the figures. */
  public static final class Player implements Closeable {
    private final Socket socket;
    private final byte[] signal = new byte[1];

    public Player(int port) throws IOException {
      socket = new Socket(InetAddress.getLoopbackAddress(), port);
      socket.setTcpNoDelay(true);
    }

    /** Ends the current turn, if any, and waits for the next. */
    public void awaitTurn() throws IOException {
      socket.getOutputStream().write(signal);
      if (socket.getInputStream().read(signal) < 0) {
        throw new EOFException("No more turns are given");
      }
    }

    @Override
    public void close() throws IOException {
      socket.close();
    }
  }

  public Turns() throws IOException {
    server.setSoTimeout(POLL_MILLIS);
  }

  public int port() {
    return server.getLocalPort();
  }

  /** Waits until one more player is ready, or until it is known that none will come. */
  public void admit(BooleanSupplier hasFailed) throws IOException {
    while (!hasFailed.getAsBoolean()) {
      try {
        Socket player = server.accept();
        player.setTcpNoDelay(true);
        awaitIdle(player);
        return;
      } catch (SocketTimeoutException e) {
        // It is still starting.
      }
    }
  }

  /** Gives turns until every player has left. */
  public void play() throws IOException {
    for (Socket player; (player = waiting.poll()) != null; ) {
      player.getOutputStream().write(0);
      awaitIdle(player);
    }
  }

  private void awaitIdle(Socket player) throws IOException {
    if (player.getInputStream().read() < 0) {
      player.close();
    } else {
      waiting.add(player);
    }
  }

  @Override
  public void close() throws IOException {
    for (Socket player : waiting) {
      player.close();
    }
    server.close();
  }
}
