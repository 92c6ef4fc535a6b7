package org.sluicejson.path.internal.stream;

import org.sluicejson.core.ParseOptions;
import org.sluicejson.path.internal.query.ParsedQuery;

/**
 * A query, and how to run it on text.
 *
 * @param locates whether the nodes' locations are wanted; if not, they have no meaning
 */
public record StreamedQuery(
    ParsedQuery query, long maxResults, ParseOptions options, boolean locates) {}
