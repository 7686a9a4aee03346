/** STEP as a codec. */
@NullMarked
package dev.knotwork.step.codec;

import org.jspecify.annotations.NullMarked;
