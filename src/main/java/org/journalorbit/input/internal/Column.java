package org.journalorbit.input.internal;

/**
 * A column's heading.
 *
 * @param index from 0
 * @param bareName its name in lower-case letters and digits, without the unit
 * @param unit as written, or empty
 */
record Column(int index, String heading, String bareName, String unit) {
    private static final String OPENERS = "[({<";
    private static final String CLOSERS = "])}>";

    /** Takes the unit from "Fx [kN]", "Fx (kN)", "Fx_kN", "Fx/kN", "Fx, kN" or "Fx in kN". */
    static Column of(int index, String heading) {
        int kind = heading.isEmpty() ? -1 : CLOSERS.indexOf(heading.charAt(heading.length() - 1));
        int open = kind < 0 ? -1 : heading.indexOf(OPENERS.charAt(kind));
        if (open >= 0) {
            int last = heading.lastIndexOf(OPENERS.charAt(kind));
            open = Dimension.of(heading.substring(open)).isPresent() ? open : last;
            return new Column(
                    index,
                    heading,
                    bare(heading.substring(0, open)),
                    Numbers.trim(heading.substring(open + 1, heading.length() - 1)));
        }
        for (int at = 1; at < Math.min(heading.length() - 1, 80); at++) {
            if ("_/,-".indexOf(heading.charAt(at)) >= 0 || Numbers.isSpace(heading.charAt(at))) {
                String unit = Numbers.trim(heading.substring(at + 1));
                if (Dimension.of(unit).isPresent()) {
                    return new Column(
                            index, heading, bare(heading.substring(0, at).replaceFirst("(?i)[ _]in$", "")), unit);
                }
            }
        }
        return new Column(index, heading, bare(heading), "");
    }

    static String bare(String name) {
        StringBuilder bare = new StringBuilder();
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            if (Character.isLetterOrDigit(c)) {
                // Full-width letters count as plain ones.
                bare.append(Character.toLowerCase(c >= 0xFF01 && c <= 0xFF5E ? (char) (c - 0xFEE0) : c));
            }
        }
        return bare.toString();
    }

    Column withUnit(String newUnit) {
        return new Column(index, heading, bareName, newUnit);
    }

    boolean isCalled(String name) {
        return !bare(name).isEmpty()
                && (bare(name).equals(bare(heading)) || bare(name).equals(bareName));
    }

    boolean measures(Dimension dimension) {
        return dimension.unit(unit).isPresent();
    }

    String label() {
        return heading.isEmpty() ? "column " + (index + 1) : Place.quote(heading);
    }
}
