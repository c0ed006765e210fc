package org.tipring.gateway.sgip;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.tipring.core.Bytes;
import org.tipring.core.Layout;
import org.tipring.core.MalformedException;
import org.tipring.gateway.Beijing;

/** The nodes through which a submission has gone (clause 4.4.2). */
public record TraceResponse(List<Node> nodes) implements SgipBody {
    /**
     * One of them. Times are yymmddhhmmss.
     *
     * @param result 0 if it has passed the message on, 1 if it is holding it, or else an error
     */
    public record Node(int result, String id, String received, String sent, Bytes reserve) {
        public static final int WAITING = 1;

        public static Node of(int result, long id, Instant received, Optional<Instant> sent) {
            return new Node(
                    result,
                    Long.toString(id % 1_000_000),
                    Beijing.digits(received).substring(2),
                    sent.map(time -> Beijing.digits(time).substring(2)).orElse(""),
                    SgipPdu.RESERVE);
        }
    }

    public TraceResponse {
        nodes = List.copyOf(nodes);
    }

    static TraceResponse layout(Layout<TraceResponse> at) throws MalformedException {
        return new TraceResponse(at.list(
                at.u8("Count", trace -> trace.nodes.size()),
                TraceResponse::nodes,
                node -> new Node(
                        node.u8("Result", Node::result),
                        node.text("NodeId", 6, Node::id),
                        node.text("ReceiveTime", 16, Node::received),
                        node.text("SendTime", 16, Node::sent),
                        node.octets("Reserve", 8, Node::reserve))));
    }
}
