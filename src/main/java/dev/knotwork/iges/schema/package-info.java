/** What the reader and the writer of IGES both know of its entities. */
package dev.knotwork.iges.schema;
