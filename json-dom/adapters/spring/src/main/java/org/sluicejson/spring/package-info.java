/**
 * Sluice JSON in Spring MVC, WebFlux and their clients. Under Spring Boot it is enough to have this
 * on the class path.
 */
@NullMarked
package org.sluicejson.spring;

import org.jspecify.annotations.NullMarked;
