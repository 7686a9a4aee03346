package dev.knotwork.step.schema;

/**
 * The name and id that a new file gives to the product of a part that has neither, since receivers name their files and
 * the nodes of their trees after products. Reading takes it for none.
 */
public final class StockProductName {
    private static final String START = "Unnamed part ";

    private StockProductName() {}

    /** The position is that among the products of the file, from 1. */
    public static String at(int position) {
        return START + position;
    }

    /** Empty for a stock name. */
    public static String meant(String name) {
        return name.startsWith(START) && name.substring(START.length()).matches("\\d+") ? "" : name;
    }
}
