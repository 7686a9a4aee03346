/** What all long work shares. */
@NullMarked
package dev.knotwork.job;

import org.jspecify.annotations.NullMarked;
