/**
 * The canonical model: what a file holds, in terms of no format.
 *
 * <p>Topology depends on object identity. Edges meet where they hold the same {@link dev.knotwork.model.Vertex}, faces are
 * joined where they use the same {@link dev.knotwork.model.Edge}, and a {@link dev.knotwork.model.Part} that is placed many
 * times is one object. The types are records, whose {@code equals} and {@code hashCode} look at values and cannot see
 * what is shared. So keep items in a {@link java.util.IdentityHashMap}, and when you replace one, give all its users the
 * same new object.
 */
package dev.knotwork.model;
