/** A Netty server that parses from the network's buffers into pooled arenas, with back-pressure. */
package org.sluicejson.examples.server;
