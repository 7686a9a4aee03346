/** What all the steps of one public call share. */
@NullMarked
package dev.knotwork.job;

import org.jspecify.annotations.NullMarked;
