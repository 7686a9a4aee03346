/** Operations on whole curves and surfaces that the formats and the model share. */
@NullMarked
package dev.knotwork.geometry.edit;

import org.jspecify.annotations.NullMarked;
