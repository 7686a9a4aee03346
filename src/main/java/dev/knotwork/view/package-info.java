/** The HTML viewer. */
@NullMarked
package dev.knotwork.view;

import org.jspecify.annotations.NullMarked;
