/** What the reader and the writer both know of the STEP schemas. */
package dev.knotwork.step.schema;
