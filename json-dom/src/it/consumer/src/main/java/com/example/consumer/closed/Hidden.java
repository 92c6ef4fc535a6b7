package com.example.consumer.closed;

/** A record in a package that its module neither exports nor opens. */
public record Hidden(int n) {}
