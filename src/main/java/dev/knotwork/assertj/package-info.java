/** AssertJ assertions for models, curves and surfaces. Start at {@link dev.knotwork.assertj.KnotworkAssertions}. */
@NullMarked
package dev.knotwork.assertj;

import org.jspecify.annotations.NullMarked;
