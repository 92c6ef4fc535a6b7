package org.sluicejson.examples.recipes;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.client.Client;
import jakarta.ws.rs.client.ClientBuilder;
import jakarta.ws.rs.client.Entity;
import jakarta.ws.rs.core.GenericType;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import org.glassfish.jersey.jdkhttp.JdkHttpHandlerContainer;
import org.glassfish.jersey.server.ContainerFactory;
import org.glassfish.jersey.server.ResourceConfig;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Jersey's server and client talk through the provider. */
public class JsonBodiesTest {
  private static HttpServer server;
  private static Client client;

  @Path("/")
  @Produces(MediaType.APPLICATION_JSON)
  public static class Parts {
    @POST
    @Path("parts")
    public List<Part> echo(List<Part> parts) {
      return parts.stream().map(Part.class::cast).toList();
    }

    @POST
    @Path("text")
    public String text(String text) {
      return text;
    }

    @POST
    @Path("thread")
    public void unbindable(Thread thread) {}
  }

  @BeforeAll
  static void start() throws IOException {
    JsonBodies bodies = new JsonBodies(Part.MAPPER);
    ResourceConfig application = new ResourceConfig(Parts.class).register(bodies);
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        "/", ContainerFactory.createContainer(JdkHttpHandlerContainer.class, application));
    server.start();
    client = ClientBuilder.newClient().register(bodies);
  }

  @AfterAll
  static void stop() {
    client.close();
    server.stop(0);
  }

  private static Response post(String path, Object body) {
    String root = "http://127.0.0.1:" + server.getAddress().getPort();
    return client.target(root).path(path).request().post(Entity.json(body));
  }

  private static int status(String path, String body) {
    try (Response response = post(path, body)) {
      return response.getStatus();
    }
  }

  @Test
  void keepsGenericTypesOnBothSides() {
    assertThat(post("parts", Part.SOME).readEntity(new GenericType<List<Part>>() {}))
        .isEqualTo(Part.SOME);
  }

  @Test
  void followsTheMappersSettings() {
    assertThat(post("parts", Part.SOME).readEntity(String.class)).isEqualTo(Part.SOME_AS_JSON);
  }

  @Test
  void leavesTextAsItIs() {
    assertThat(post("text", "{ not JSON").readEntity(String.class)).isEqualTo("{ not JSON");
  }

  @Test
  void blamesTheCallerOnlyForBadInput() {
    assertThat(status("parts", "[{")).isEqualTo(400);
    assertThat(status("parts", "[{\"price\":true}]")).isEqualTo(400);
    assertThat(status("parts", "[" + " ".repeat(1000) + "]")).isEqualTo(413);
    assertThat(status("thread", "{}")).isEqualTo(500);
  }
}
