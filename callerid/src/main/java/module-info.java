/** Tipring's callerid module. */
@org.jspecify.annotations.NullMarked
module org.tipring.callerid {
    requires static transitive org.jspecify;
}
