package org.sluicejson.core.internal.scan;

/**
 * Marks a handler of the library's own that gives values to users, so that repeated keys are
 * refused for it if the options say so. A user's handler sees every key.
 */
public interface SelectingHandler {}
