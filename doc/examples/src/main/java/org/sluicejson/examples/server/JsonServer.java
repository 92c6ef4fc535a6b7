package org.sluicejson.examples.server;

import io.netty.bootstrap.ServerBootstrap;
import io.netty.buffer.PooledByteBufAllocator;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelInitializer;
import io.netty.channel.ChannelOption;
import io.netty.channel.EventLoopGroup;
import io.netty.channel.MultiThreadIoEventLoopGroup;
import io.netty.channel.nio.NioIoHandler;
import io.netty.channel.socket.SocketChannel;
import io.netty.channel.socket.nio.NioServerSocketChannel;
import java.net.InetSocketAddress;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import org.sluicejson.dom.ArenaPool;
import org.sluicejson.dom.JsonValue;

/**
 * A TCP server that takes JSON messages back to back, with no framing, and answers each with a line
 * of JSON. This class only sets up Netty; {@link JsonConnection} does the work.
 */
public final class JsonServer implements AutoCloseable {
  private final EventLoopGroup threads = new MultiThreadIoEventLoopGroup(NioIoHandler.newFactory());
  private final Channel listener;

  /**
   * Starts to listen.
   *
   * @param address where to listen; port 0 takes any free port
   * @param pool holds the requests of all connections
   * @param service answers a request, on a network thread. The answer may use parts of the request,
   *     but whatever the service keeps must be a {@link JsonValue#deepCopy()}.
   */
  public JsonServer(InetSocketAddress address, ArenaPool pool, UnaryOperator<JsonValue> service) {
    ChannelFuture bound =
        new ServerBootstrap()
            .group(threads)
            .channel(NioServerSocketChannel.class)
            .childOption(ChannelOption.ALLOCATOR, PooledByteBufAllocator.DEFAULT)
            // A connection asks for more input when it is ready for it.
            .childOption(ChannelOption.AUTO_READ, false)
            // A client that has no more to send still gets its answers.
            .childOption(ChannelOption.ALLOW_HALF_CLOSURE, true)
            .childHandler(
                new ChannelInitializer<SocketChannel>() {
                  @Override
                  protected void initChannel(SocketChannel channel) {
                    channel.pipeline().addLast(new JsonConnection(pool, service));
                  }
                })
            .bind(address);
    if (!bound.awaitUninterruptibly().isSuccess()) {
      close();
      throw new IllegalStateException("Cannot listen on " + address, bound.cause());
    }
    listener = bound.channel();
  }

  /** {@return where the server listens} */
  public InetSocketAddress address() {
    return (InetSocketAddress) listener.localAddress();
  }

  /** Stops listening, drops every connection, and waits until that is done. */
  @Override
  public void close() {
    threads.shutdownGracefully(0, 10, TimeUnit.SECONDS).awaitUninterruptibly();
  }
}
