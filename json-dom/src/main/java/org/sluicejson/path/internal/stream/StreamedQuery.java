package org.sluicejson.path.internal.stream;

import org.sluicejson.core.ParseOptions;

/**
 * A query, and how to run it on text.
 *
 * @param locates whether the nodes' locations are wanted; if not, they have no meaning
 */
public record StreamedQuery(
    Routes routes, long maxResults, ParseOptions options, boolean locates) {}
