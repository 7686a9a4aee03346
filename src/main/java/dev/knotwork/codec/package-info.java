/** What the front door asks of a format, and the one pass that tells what a format leaves out of a model. */
@NullMarked
package dev.knotwork.codec;

import org.jspecify.annotations.NullMarked;
