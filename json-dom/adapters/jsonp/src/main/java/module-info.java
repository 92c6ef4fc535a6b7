/**
 * A provider of Jakarta JSON Processing 2.1.
 *
 * @provides jakarta.json.spi.JsonProvider
 */
module org.sluicejson.jsonp {
  requires transitive jakarta.json;
  requires transitive org.sluicejson;
  requires static org.jspecify;

  exports org.sluicejson.jsonp;

  provides jakarta.json.spi.JsonProvider with
      org.sluicejson.jsonp.SluiceJsonProvider;
}
