package org.tipring.gateway.sgip;

import org.tipring.core.Layout;
import org.tipring.core.MalformedException;

/** The commands that keep the route tables alike (clauses 4.2.3.6 to 4.2.3.15). */
public sealed interface RouteChange extends SgipBody {
    /** Returns the id of the gateway that it concerns. */
    String gateway();

    /** AddSP. With a tag, only messages that begin with it go to that provider. */
    record AddProvider(String gateway, String number, String tag, String company) implements RouteChange {
        static AddProvider layout(Layout<AddProvider> at) throws MalformedException {
            return new AddProvider(
                    at.text("SMGId", 6, AddProvider::gateway),
                    at.text("SPNumber", NUMBER, AddProvider::number),
                    at.text("ServiceTag", 10, AddProvider::tag),
                    at.text("CorpId", 5, AddProvider::company));
        }
    }

    /** ModifySP. */
    record ModifyProvider(String gateway, String oldNumber, String oldTag, String number, String tag, String company)
            implements RouteChange {
        static ModifyProvider layout(Layout<ModifyProvider> at) throws MalformedException {
            return new ModifyProvider(
                    at.text("SMGId", 6, ModifyProvider::gateway),
                    at.text("OldSPNumber", NUMBER, ModifyProvider::oldNumber),
                    at.text("OldServiceTag", 10, ModifyProvider::oldTag),
                    at.text("NewSPNumber", NUMBER, ModifyProvider::number),
                    at.text("NewServiceTag", 10, ModifyProvider::tag),
                    at.text("CorpId", 5, ModifyProvider::company));
        }
    }

    /** DeleteSP. */
    record DeleteProvider(String gateway, String number, String tag) implements RouteChange {
        static DeleteProvider layout(Layout<DeleteProvider> at) throws MalformedException {
            return new DeleteProvider(
                    at.text("SMGId", 6, DeleteProvider::gateway),
                    at.text("SPNumber", NUMBER, DeleteProvider::number),
                    at.text("ServiceTag", 10, DeleteProvider::tag));
        }
    }

    /** AddTeleSeg. The range is the digits after 86, and the type 0 for contract or 1 for prepaid. */
    record AddRange(String gateway, String range, String type, String area) implements RouteChange {
        static AddRange layout(Layout<AddRange> at) throws MalformedException {
            return new AddRange(
                    at.text("SMGId", 6, AddRange::gateway),
                    at.text("TeleSeg", 7, AddRange::range),
                    at.text("TeleType", 1, AddRange::type),
                    at.text("AreaCode", 4, AddRange::area));
        }
    }

    /** ModifyTeleSeg. */
    record ModifyRange(String gateway, String oldRange, String range, String type, String area) implements RouteChange {
        static ModifyRange layout(Layout<ModifyRange> at) throws MalformedException {
            return new ModifyRange(
                    at.text("SMGId", 6, ModifyRange::gateway),
                    at.text("OldTeleSeg", 7, ModifyRange::oldRange),
                    at.text("NewTeleSeg", 7, ModifyRange::range),
                    at.text("NewTeleType", 1, ModifyRange::type),
                    at.text("NewAreaCode", 4, ModifyRange::area));
        }
    }

    /** DeleteTeleSeg. */
    record DeleteRange(String gateway, String range) implements RouteChange {
        static DeleteRange layout(Layout<DeleteRange> at) throws MalformedException {
            return new DeleteRange(
                    at.text("SMGId", 6, DeleteRange::gateway), at.text("TeleSeg", 7, DeleteRange::range));
        }
    }

    /** AddSMG. */
    record AddGateway(Gateway added) implements RouteChange {
        @Override
        public String gateway() {
            return added.id();
        }

        static AddGateway layout(Layout<AddGateway> at) throws MalformedException {
            return new AddGateway(at.part(AddGateway::added, Gateway::layout));
        }
    }

    /** ModifySMG. */
    record ModifyGateway(String gateway, Gateway changed) implements RouteChange {
        static ModifyGateway layout(Layout<ModifyGateway> at) throws MalformedException {
            return new ModifyGateway(
                    at.text("OldSMGId", 6, ModifyGateway::gateway), at.part(ModifyGateway::changed, Gateway::layout));
        }
    }

    /** DeleteSMG. */
    record DeleteGateway(String gateway) implements RouteChange {
        static DeleteGateway layout(Layout<DeleteGateway> at) throws MalformedException {
            return new DeleteGateway(at.text("SMGId", 6, DeleteGateway::gateway));
        }
    }
}
