/** The canonical model: what a file holds, in terms of no format. */
package dev.knotwork.model;
