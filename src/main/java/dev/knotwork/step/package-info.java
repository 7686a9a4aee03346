/** STEP files (ISO 10303-21) of any schema, as instances and values: to look into, and to patch. */
package dev.knotwork.step;
