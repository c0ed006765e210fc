/** Tipring's formats module. */
@org.jspecify.annotations.NullMarked
module org.tipring.formats {
    requires static transitive org.jspecify;
}
