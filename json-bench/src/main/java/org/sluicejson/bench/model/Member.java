package org.sluicejson.bench.model;

import com.dslplatform.json.CompiledJson;
import java.util.List;
import java.util.Map;

/** A bean with Cyrillic text and a map, whose members are at times missing or out of order. */
@CompiledJson
public final class Member {
  private long id;
  private String name;
  private String about;
  private Integer age;
  private boolean active;
  private List<String> roles;
  private Map<String, String> labels;

  public long getId() {
    return id;
  }

  public void setId(long id) {
    this.id = id;
  }

  public String getName() {
    return name;
  }

  public void setName(String name) {
    this.name = name;
  }

  public String getAbout() {
    return about;
  }

  public void setAbout(String about) {
    this.about = about;
  }

  public Integer getAge() {
    return age;
  }

  public void setAge(Integer age) {
    this.age = age;
  }

  public boolean isActive() {
    return active;
  }

  public void setActive(boolean active) {
    this.active = active;
  }

  public List<String> getRoles() {
    return roles;
  }

  public void setRoles(List<String> roles) {
    this.roles = roles;
  }

  public Map<String, String> getLabels() {
    return labels;
  }

  public void setLabels(Map<String, String> labels) {
    this.labels = labels;
  }
}
