package harvestfit.model;

public final class Tune { public static double of(String n, double v) { return Double.parseDouble(System.getProperty(n, "" + v)); } }
