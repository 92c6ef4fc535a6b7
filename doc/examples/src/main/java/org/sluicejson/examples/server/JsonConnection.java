package org.sluicejson.examples.server;

import static java.util.concurrent.TimeUnit.SECONDS;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import io.netty.channel.ChannelFutureListener;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.channel.socket.ChannelInputShutdownEvent;
import io.netty.channel.socket.SocketChannel;
import java.io.IOException;
import java.lang.System.Logger.Level;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.Future;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.sluicejson.Json;
import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.JsonParseException;
import org.sluicejson.core.ParseOptions;
import org.sluicejson.dom.ArenaPool;
import org.sluicejson.dom.JsonArena;
import org.sluicejson.dom.JsonValue;
import org.sluicejson.dom.Serializer;
import org.sluicejson.dom.StreamParser;

/**
 * Serves one client, a message at a time: it parses a request into an arena as the bytes arrive,
 * writes the answer in slices, and gives the arena back.
 *
 * <p>It works only while the channel is writable, and reads only when it has nothing else to do. So
 * a client that is slow to read is slowed in turn, and its answers do not pile up on the server.
 */
final class JsonConnection extends ChannelInboundHandlerAdapter {
  private static final System.Logger LOG = System.getLogger(JsonConnection.class.getName());
  private static final ParseOptions LIMITS =
      ParseOptions.defaults().maxDocumentLength(1 << 20).maxDepth(64);
  private static final int SLICE_BYTES = 4096;
  private static final int LINGER_SECONDS = 30;

  private final ArenaPool pool;
  private final UnaryOperator<JsonValue> service;
  private final StreamParser parser = new StreamParser(LIMITS);
  private final Serializer serializer = new Serializer();
  private final Queue<ByteBuf> unread = new ArrayDeque<>();

  /** Open from a request's first byte to its answer's last, since the answer may quote it. */
  private @Nullable JsonArena arena;

  private boolean inputEnded;
  private boolean hungUp;

  JsonConnection(ArenaPool pool, UnaryOperator<JsonValue> service) {
    this.pool = pool;
    this.service = service;
  }

  @Override
  public void channelActive(ChannelHandlerContext context) {
    context.read();
  }

  @Override
  public void channelRead(ChannelHandlerContext context, Object bytes) {
    if (inputEnded) {
      ((ByteBuf) bytes).release();
    } else {
      unread.add((ByteBuf) bytes);
      work(context);
    }
  }

  @Override
  public void channelWritabilityChanged(ChannelHandlerContext context) {
    if (context.channel().isWritable()) {
      work(context);
    }
  }

  @Override
  public void userEventTriggered(ChannelHandlerContext context, Object event) {
    if (event instanceof ChannelInputShutdownEvent) {
      inputEnded = true;
      work(context);
      closeIfBothHaveEnded(context);
    }
  }

  private void work(ChannelHandlerContext context) {
    // start: work
    while (!hungUp && context.channel().isWritable()) {
      if (!serializer.done()) {
        writeSlice(context);
      } else if (!unread.isEmpty() || (inputEnded && arena != null)) {
        readRequest(context);
      } else if (inputEnded) {
        hangUp(context);
      } else {
        context.read();
        break;
      }
    }
    context.flush();
    // end: work
  }

  /** Takes the next step in a request, and starts on the answer if the request is complete. */
  private void readRequest(ChannelHandlerContext context) {
    try {
      // At the end of the input, release() completes a bare number, or reports a cut-off message.
      if (unread.isEmpty() || parseSome(unread.element())) {
        serializer.reset(service.apply(parser.release()));
      }
    } catch (JsonParseException e) {
      // Nothing shows where the next message begins, so this answer is the last.
      serializer.reset(Json.object("error", e.getMessage()));
      dropInput(context);
    } catch (JsonDataException e) {
      serializer.reset(Json.object("error", e.getMessage()));
    }
  }

  /** Feeds the parser straight from Netty's buffer, and returns whether the request is complete. */
  private boolean parseSome(ByteBuf input) {
    if (arena == null) {
      skipSpace(input); // so that an idle connection holds no arena
    }
    if (!input.isReadable()) {
      unread.remove().release();
      return false;
    }
    // start: parse
    if (arena == null) {
      arena = pool.acquire();
      parser.reset(arena);
    }
    // The parser stops where the next message begins, and those bytes stay in the buffer.
    input.skipBytes(parser.writeSome(input.nioBuffer()));
    return parser.done();
    // end: parse
  }

  private static void skipSpace(ByteBuf input) {
    int first = input.forEachByte(b -> b == ' ' || b == '\n' || b == '\r' || b == '\t');
    input.readerIndex(first < 0 ? input.writerIndex() : first);
  }

  private void writeSlice(ChannelHandlerContext context) {
    ByteBuf slice = context.alloc().directBuffer(SLICE_BYTES);
    try {
      slice.writerIndex(serializer.read(slice.nioBuffer(0, SLICE_BYTES - 1)));
    } catch (RuntimeException e) {
      slice.release();
      throw e;
    }
    if (serializer.done()) {
      slice.writeByte('\n');
      closeArena();
    }
    context.write(slice).addListener(ChannelFutureListener.CLOSE_ON_FAILURE);
  }

  @Override
  @SuppressWarnings("FutureReturnValueIgnored") // nothing more can be done if closing fails
  public void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
    // A client that vanishes is routine; anything else is a fault of the service.
    LOG.log(cause instanceof IOException ? Level.DEBUG : Level.WARNING, "Connection failed", cause);
    if (cause instanceof IOException) {
      context.close();
    } else {
      hangUp(context);
    }
  }

  /**
   * Sends what is written and then the end of the stream. Closing with input unread would reset the
   * connection, and the client would lose answers, so the socket lingers until the client ends too.
   */
  @SuppressWarnings("FutureReturnValueIgnored") // the deadline closes whatever else happens
  private void hangUp(ChannelHandlerContext context) {
    hungUp = true;
    dropInput(context);
    closeArena();
    SocketChannel socket = (SocketChannel) context.channel();
    context
        .writeAndFlush(Unpooled.EMPTY_BUFFER)
        .addListener(
            sent -> {
              Future<?> deadline =
                  context.executor().schedule(() -> socket.close(), LINGER_SECONDS, SECONDS);
              socket.closeFuture().addListener(closed -> deadline.cancel(false));
              socket.shutdownOutput().addListener(ended -> closeIfBothHaveEnded(context));
            });
  }

  @SuppressWarnings("FutureReturnValueIgnored") // nothing more can be done if closing fails
  private static void closeIfBothHaveEnded(ChannelHandlerContext context) {
    if (((SocketChannel) context.channel()).isShutdown()) {
      context.close();
    }
  }

  @Override
  public void channelInactive(ChannelHandlerContext context) {
    dropInput(context);
    closeArena();
  }

  /** Discards what has come and what is still to come, so that the client never blocks on us. */
  private void dropInput(ChannelHandlerContext context) {
    inputEnded = true;
    unread.forEach(ByteBuf::release);
    unread.clear();
    context.channel().config().setAutoRead(true);
  }

  private void closeArena() {
    if (arena != null) {
      arena.close();
      arena = null;
    }
  }
}
