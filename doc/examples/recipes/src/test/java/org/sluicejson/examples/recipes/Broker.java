package org.sluicejson.examples.recipes;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import kafka.tools.StorageTool;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.utils.Time;
import org.apache.kafka.common.utils.Utils;

/** A Kafka cluster of one node, in this JVM and on the loopback address. */
final class Broker implements AutoCloseable {
  private static final String SETTINGS =
      """
      process.roles=broker,controller
      node.id=1
      listeners=PLAINTEXT://%1$s,CONTROLLER://%2$s
      controller.listener.names=CONTROLLER
      controller.quorum.voters=1@%2$s
      log.cleaner.enable=false
      log.dirs=%3$s
      """;

  final String address;
  private final KafkaRaftServer server;

  Broker(Path folder) throws IOException {
    String controller;
    try (ServerSocket first = freePort();
        ServerSocket second = freePort()) {
      address = "127.0.0.1:" + first.getLocalPort();
      controller = "127.0.0.1:" + second.getLocalPort();
    }
    String logs = folder.resolve("logs").toString().replace('\\', '/');
    String settings =
        Files.writeString(
                folder.resolve("server.properties"), SETTINGS.formatted(address, controller, logs))
            .toString();
    StorageTool.execute(
        new String[] {"format", "--cluster-id", Uuid.randomUuid().toString(), "--config", settings},
        new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8));
    server = new KafkaRaftServer(KafkaConfig.fromProps(Utils.loadProps(settings)), Time.SYSTEM);
    server.startup();
  }

  private static ServerSocket freePort() throws IOException {
    return new ServerSocket(0, 0, InetAddress.getLoopbackAddress());
  }

  @Override
  public void close() {
    server.shutdown();
    server.awaitShutdown();
  }
}
