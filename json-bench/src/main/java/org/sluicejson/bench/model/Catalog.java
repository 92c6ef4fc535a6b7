package org.sluicejson.bench.model;

import java.util.List;
import java.util.Map;

/** Every member of {@code citm_catalog.json}. */
public record Catalog(
    Map<String, String> areaNames,
    Map<String, String> audienceSubCategoryNames,
    Map<String, String> blockNames,
    Map<String, Event> events,
    List<Performance> performances,
    Map<String, String> seatCategoryNames,
    Map<String, String> subTopicNames,
    Map<String, String> subjectNames,
    Map<String, String> topicNames,
    Map<String, List<Integer>> topicSubTopics,
    Map<String, String> venueNames) {
  public record Event(
      String description,
      int id,
      String logo,
      String name,
      List<Integer> subTopicIds,
      String subjectCode,
      String subtitle,
      List<Integer> topicIds) {}

  public record Performance(
      int eventId,
      int id,
      String logo,
      String name,
      List<Price> prices,
      List<SeatCategory> seatCategories,
      String seatMapImage,
      long start,
      String venueCode) {}

  public record Price(int amount, int audienceSubCategoryId, int seatCategoryId) {}

  public record SeatCategory(List<Area> areas, int seatCategoryId) {}

  public record Area(int areaId, List<Integer> blockIds) {}
}
