/** Knotwork JSON. */
package dev.knotwork.json;
