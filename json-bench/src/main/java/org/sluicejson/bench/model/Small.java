package org.sluicejson.bench.model;

import com.alibaba.fastjson2.annotation.JSONField;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import org.sluicejson.bind.JsonName;

/** Every member of {@code small.json}, the example in RFC 8259. */
public record Small(
    @JsonName("Image") @JsonProperty("Image") @JSONField(name = "Image") Image image) {
  public record Image(
      @JsonName("Width") @JsonProperty("Width") @JSONField(name = "Width") int width,
      @JsonName("Height") @JsonProperty("Height") @JSONField(name = "Height") int height,
      @JsonName("Title") @JsonProperty("Title") @JSONField(name = "Title") String title,
      @JsonName("Thumbnail") @JsonProperty("Thumbnail") @JSONField(name = "Thumbnail")
          Thumbnail thumbnail,
      @JsonName("Animated") @JsonProperty("Animated") @JSONField(name = "Animated")
          boolean animated,
      @JsonName("IDs") @JsonProperty("IDs") @JSONField(name = "IDs") List<Integer> ids) {}

  public record Thumbnail(
      @JsonName("Url") @JsonProperty("Url") @JSONField(name = "Url") String url,
      @JsonName("Height") @JsonProperty("Height") @JSONField(name = "Height") int height,
      @JsonName("Width") @JsonProperty("Width") @JSONField(name = "Width") int width) {}
}
