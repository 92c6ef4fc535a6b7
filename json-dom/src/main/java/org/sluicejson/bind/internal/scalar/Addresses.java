package org.sluicejson.bind.internal.scalar;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLConnection;
import java.net.URLStreamHandler;
import java.net.UnknownHostException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads network addresses without ever asking a name server. */
final class Addresses {
  private static final String OCTET = "(25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)";
  private static final Pattern IPV4 = Pattern.compile(OCTET + "(\\." + OCTET + "){3}");

  /** A scope must be a number: a name would be looked up among the network interfaces. */
  private static final Pattern IPV6 = Pattern.compile("\\[?([\\p{XDigit}:.]{2,45}(%\\d{1,9})?)]?");

  private Addresses() {}

  static InetAddress parse(String text) {
    InetAddress address = literal(text);
    if (address == null) {
      throw new IllegalArgumentException();
    }
    return address;
  }

  private static @Nullable InetAddress literal(String text) {
    Matcher six = IPV6.matcher(text);
    try {
      if (IPV4.matcher(text).matches()) {
        return InetAddress.getAllByName(text)[0];
      }
      // Within brackets, what is no address is an error and not a name.
      return text.contains(":") && six.matches()
          ? InetAddress.getAllByName("[" + six.group(1) + "]")[0]
          : null;
    } catch (UnknownHostException e) {
      throw new IllegalArgumentException(e);
    }
  }

  static InetSocketAddress parseSocket(String text) {
    int colon = text.lastIndexOf(':');
    String host = text.substring(0, colon);
    int port = Integer.parseInt(text.substring(colon + 1));
    InetAddress address = literal(host);
    return address != null
        ? new InetSocketAddress(address, port)
        : InetSocketAddress.createUnresolved(host, port);
  }

  static String format(InetSocketAddress socket) {
    String host = socket.getHostString();
    return (host.contains(":") ? "[" + host + "]" : host) + ":" + socket.getPort();
  }

  /** Returns a URL whose {@code equals} and {@code hashCode} look no host up. */
  @SuppressWarnings("deprecation") // its successor needs Java 20, and refuses what URLs may hold
  static URL parseUrl(String text) {
    try {
      URL usual = new URL(text);
      boolean hasHost = usual.getHost() != null && !usual.getHost().isEmpty();
      return hasHost ? new URL(null, text, new ComparedByName(usual.getDefaultPort())) : usual;
    } catch (MalformedURLException e) {
      throw new IllegalArgumentException(e);
    }
  }

  /** Does as the protocol's own handler does, but knows a host by its name alone. */
  @SuppressWarnings("deprecation") // as above
  private static final class ComparedByName extends URLStreamHandler {
    private final int defaultPort;

    ComparedByName(int defaultPort) {
      this.defaultPort = defaultPort;
    }

    @Override
    protected int getDefaultPort() {
      return defaultPort;
    }

    @Override
    protected @Nullable InetAddress getHostAddress(URL url) {
      return null;
    }

    @Override
    protected URLConnection openConnection(URL url) throws IOException {
      return new URL(url.toExternalForm()).openConnection();
    }

    @Override
    protected URLConnection openConnection(URL url, java.net.Proxy proxy) throws IOException {
      return new URL(url.toExternalForm()).openConnection(proxy);
    }
  }
}
