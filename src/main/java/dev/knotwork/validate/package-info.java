/** Finds what is wrong with a model. */
@NullMarked
package dev.knotwork.validate;

import org.jspecify.annotations.NullMarked;
