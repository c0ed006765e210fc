package org.tipring.analyser.callerid;

import java.util.List;
import java.util.Locale;
import org.tipring.analyser.event.Attributes;
import org.tipring.analyser.event.Finding;
import org.tipring.callerid.check.Verdict;
import org.tipring.callerid.profile.Profile;
import org.tipring.core.Field;

/** One delivery held against a profile. */
public record CheckFinding(Profile profile, List<Verdict> verdicts) implements Finding {
    public CheckFinding {
        verdicts = List.copyOf(verdicts);
    }

    @Override
    public String type() {
        return "check";
    }

    @Override
    public String summary() {
        return String.format(
                Locale.ROOT,
                "Check against %s: %d breached, %d met, %d that the input cannot show",
                profile.id(),
                count(Verdict.Outcome.BREACH),
                count(Verdict.Outcome.PASS),
                count(Verdict.Outcome.UNKNOWN));
    }

    @Override
    public List<Field> fields() {
        return verdicts.stream()
                .map(verdict -> Field.of(
                        mark(verdict.outcome()) + verdict.subject(),
                        verdict.measured() + "; allowed: " + verdict.allowed() + " [" + verdict.clause() + "]"))
                .toList();
    }

    @Override
    public void describe(Attributes attributes) {
        attributes.text("profile", profile.id()).flag("passed", standing() != Standing.FAILED);
        attributes.list(
                "verdicts",
                verdicts,
                (verdict, item) -> item.text("outcome", verdict.outcome().name().toLowerCase(Locale.ROOT))
                        .text("subject", verdict.subject())
                        .text("measured", verdict.measured())
                        .text("allowed", verdict.allowed())
                        .text("clause", verdict.clause()));
    }

    @Override
    public Standing standing() {
        return count(Verdict.Outcome.BREACH) > 0 ? Standing.FAILED : Standing.FOUND;
    }

    private long count(Verdict.Outcome outcome) {
        return verdicts.stream().filter(verdict -> verdict.outcome() == outcome).count();
    }

    private static String mark(Verdict.Outcome outcome) {
        return switch (outcome) {
            case PASS -> "ok      ";
            case BREACH -> "BREACH  ";
            case UNKNOWN -> "unknown ";
        };
    }
}
