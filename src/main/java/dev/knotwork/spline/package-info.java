/**
 * Curves and tensor-product surfaces of any degree, rational or not, in every form, and the algorithms between the
 * forms. All values are immutable. Data that describe no spline are refused with an {@link IllegalArgumentException}
 * that gives the cause.
 */
package dev.knotwork.spline;
