/** Files and streams, whatever their format: atomic output, folders, unpacking and byte-order marks. */
@NullMarked
package dev.knotwork.files;

import org.jspecify.annotations.NullMarked;
