/** Tipring's cli module. */
@org.jspecify.annotations.NullMarked
module org.tipring.cli {
    requires static transitive org.jspecify;
}
