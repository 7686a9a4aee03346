/** Walking a model, and building it again around changes. */
@NullMarked
package dev.knotwork.model.edit;

import org.jspecify.annotations.NullMarked;
