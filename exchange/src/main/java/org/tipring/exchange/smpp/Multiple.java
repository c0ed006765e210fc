package org.tipring.exchange.smpp;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.stream.Stream;
import org.jsmpp.SMPPConstant;
import org.jsmpp.bean.Address;
import org.jsmpp.bean.DestinationAddress;
import org.jsmpp.bean.SubmitMulti;
import org.jsmpp.bean.SubmitSm;
import org.jsmpp.bean.UnsuccessDelivery;
import org.tipring.exchange.messages.Accepted;
import org.tipring.exchange.messages.Centre;
import org.tipring.exchange.messages.Origin;
import org.tipring.exchange.messages.Refusal;
import org.tipring.sms.smpp.SmppText;
import org.tipring.transport.Ids;

/**
 * A submit_multi (clause 4.5), which becomes a message for each destination. The response has room for one id, so they
 * are given one in common, which their receipts quote.
 */
record Multiple(SubmitMulti request, SmppText.DefaultAlphabet alphabet) {
    /** Completes once each destination has been stored or refused. It fails only if all were refused. */
    CompletionStage<SmppLink.Maker> submit(Centre centre, Origin origin) {
        List<Address> destinations = destinations();
        String id = "m" + Ids.next();
        List<CompletableFuture<Optional<UnsuccessDelivery>>> results = destinations.stream()
                .map(to -> submit(centre, origin, to, id)
                        .handle((taken, failure) -> Optional.ofNullable(failure)
                                .map(why -> new UnsuccessDelivery(to, SmppError.statusOf(why)))))
                .toList();
        return CompletableFuture.allOf(results.toArray(CompletableFuture<?>[]::new))
                .thenApply(done -> {
                    UnsuccessDelivery[] refused = results.stream()
                            .flatMap(result -> result.join().stream())
                            .toArray(UnsuccessDelivery[]::new);
                    if (refused.length == destinations.size()) {
                        throw new SmppError(refused[0].getErrorStatusCode());
                    }
                    return sequence -> SmppLink.COMPOSER.submitMultiResp(sequence, id, refused);
                });
    }

    /** We keep no distribution lists. */
    private List<Address> destinations() {
        List<DestinationAddress> all = Stream.ofNullable(request.getDestAddresses())
                .flatMap(Stream::of)
                .toList();
        if (all.isEmpty()) {
            throw new SmppError(SMPPConstant.STAT_ESME_RINVNUMDESTS);
        }
        if (!all.stream().allMatch(Address.class::isInstance)) {
            throw new SmppError(SMPPConstant.STAT_ESME_RCNTSUBDL);
        }
        return all.stream().map(Address.class::cast).toList();
    }

    private CompletableFuture<Accepted> submit(Centre centre, Origin origin, Address to, String id) {
        try {
            return centre.submit(
                    new Incoming(single(to), alphabet).offer(origin).withLabel(id));
        } catch (Refusal refusal) {
            return CompletableFuture.failedFuture(refusal);
        }
    }

    private SubmitSm single(Address to) {
        SubmitSm one = new SubmitSm();
        one.setSourceAddrTon(request.getSourceAddrTon());
        one.setSourceAddr(request.getSourceAddr());
        one.setDestAddrTon(to.getTon());
        one.setDestAddress(to.getAddress());
        one.setEsmClass(request.getEsmClass());
        one.setProtocolId(request.getProtocolId());
        one.setScheduleDeliveryTime(request.getScheduleDeliveryTime());
        one.setValidityPeriod(request.getValidityPeriod());
        one.setRegisteredDelivery(request.getRegisteredDelivery());
        one.setDataCoding(request.getDataCoding());
        one.setShortMessage(request.getShortMessage());
        one.setOptionalParameters(request.getOptionalParameters());
        return one;
    }
}
