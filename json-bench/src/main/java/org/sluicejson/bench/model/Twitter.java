package org.sluicejson.bench.model;

import com.alibaba.fastjson2.PropertyNamingStrategy;
import com.alibaba.fastjson2.annotation.JSONField;
import com.alibaba.fastjson2.annotation.JSONType;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import org.sluicejson.bind.JsonName;

/** Every member of {@code twitter.json}, whose keys are in snake case. */
@JSONType(naming = PropertyNamingStrategy.SnakeCase)
public record Twitter(List<Status> statuses, Search searchMetadata) {
  @JSONType(naming = PropertyNamingStrategy.SnakeCase)
  public record Status(
      Metadata metadata,
      String createdAt,
      long id,
      String idStr,
      String text,
      String source,
      boolean truncated,
      Long inReplyToStatusId,
      String inReplyToStatusIdStr,
      Long inReplyToUserId,
      String inReplyToUserIdStr,
      String inReplyToScreenName,
      User user,
      String geo,
      String coordinates,
      String place,
      String contributors,
      Status retweetedStatus,
      int retweetCount,
      int favoriteCount,
      Entities entities,
      boolean favorited,
      boolean retweeted,
      Boolean possiblySensitive,
      String lang) {}

  @JSONType(naming = PropertyNamingStrategy.SnakeCase)
  public record Metadata(String resultType, String isoLanguageCode) {}

  @JSONType(naming = PropertyNamingStrategy.SnakeCase)
  public record User(
      long id,
      String idStr,
      String name,
      String screenName,
      String location,
      String description,
      String url,
      UserEntities entities,
      @JsonName("protected") @JsonProperty("protected") @JSONField(name = "protected")
          boolean locked,
      int followersCount,
      int friendsCount,
      int listedCount,
      String createdAt,
      int favouritesCount,
      Integer utcOffset,
      String timeZone,
      boolean geoEnabled,
      boolean verified,
      int statusesCount,
      String lang,
      boolean contributorsEnabled,
      @JsonName("is_translator") @JsonProperty("is_translator") @JSONField(name = "is_translator")
          boolean translator,
      @JsonName("is_translation_enabled")
          @JsonProperty("is_translation_enabled")
          @JSONField(name = "is_translation_enabled")
          boolean translationEnabled,
      String profileBackgroundColor,
      String profileBackgroundImageUrl,
      String profileBackgroundImageUrlHttps,
      boolean profileBackgroundTile,
      String profileImageUrl,
      String profileImageUrlHttps,
      String profileBannerUrl,
      String profileLinkColor,
      String profileSidebarBorderColor,
      String profileSidebarFillColor,
      String profileTextColor,
      boolean profileUseBackgroundImage,
      boolean defaultProfile,
      boolean defaultProfileImage,
      boolean following,
      boolean followRequestSent,
      boolean notifications) {}

  public record UserEntities(Links url, Links description) {}

  public record Links(List<Link> urls) {}

  @JSONType(naming = PropertyNamingStrategy.SnakeCase)
  public record Link(String url, String expandedUrl, String displayUrl, List<Integer> indices) {}

  @JSONType(naming = PropertyNamingStrategy.SnakeCase)
  public record Entities(
      List<Tag> hashtags,
      List<Tag> symbols,
      List<Link> urls,
      List<Mention> userMentions,
      List<Media> media) {}

  public record Tag(String text, List<Integer> indices) {}

  @JSONType(naming = PropertyNamingStrategy.SnakeCase)
  public record Mention(
      String screenName, String name, long id, String idStr, List<Integer> indices) {}

  @JSONType(naming = PropertyNamingStrategy.SnakeCase)
  public record Media(
      long id,
      String idStr,
      List<Integer> indices,
      String mediaUrl,
      String mediaUrlHttps,
      String url,
      String displayUrl,
      String expandedUrl,
      String type,
      Sizes sizes,
      Long sourceStatusId,
      String sourceStatusIdStr) {}

  public record Sizes(Size medium, Size small, Size thumb, Size large) {}

  public record Size(int w, int h, String resize) {}

  @JSONType(naming = PropertyNamingStrategy.SnakeCase)
  public record Search(
      double completedIn,
      long maxId,
      String maxIdStr,
      String nextResults,
      String query,
      String refreshUrl,
      int count,
      long sinceId,
      String sinceIdStr) {}
}
