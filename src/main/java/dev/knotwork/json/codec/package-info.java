/** Knotwork JSON as a codec. */
@NullMarked
package dev.knotwork.json.codec;

import org.jspecify.annotations.NullMarked;
