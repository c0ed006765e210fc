/** Tipring's analyser module. */
@org.jspecify.annotations.NullMarked
module org.tipring.analyser {
    requires static transitive org.jspecify;
}
