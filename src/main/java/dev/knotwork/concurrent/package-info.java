/** The threads of a job: how many there are, how they share work, and how they are stopped. */
@NullMarked
package dev.knotwork.concurrent;

import org.jspecify.annotations.NullMarked;
