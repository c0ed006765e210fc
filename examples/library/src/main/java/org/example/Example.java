package org.example;

import java.util.List;
import org.tipring.callerid.message.Dialect;
import org.tipring.callerid.message.Message;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;
import org.tipring.sms.Address;
import org.tipring.sms.message.Content;
import org.tipring.sms.message.ShortMessage;
import org.tipring.sms.message.Splitter;
import org.tipring.sms.message.TpduMessages;
import org.tipring.sms.tpdu.Submit;
import org.tipring.videotex.Service;
import org.tipring.videotex.compose.PageBuilder;

/** Reads a caller ID, and makes a short message and a Minitel page that say who called. */
public final class Example {
    private Example() {}

    public static void main(String[] arguments) throws MalformedException {
        Message call = Message.decode(Bytes.fromHex("041230353131313835323430373535353030303059"), Dialect.BELLCORE);
        String news = call.summary().number().orElse("Someone") + " called";
        System.out.println(news);

        ShortMessage message = ShortMessage.to(Address.of("+441632960123"), Content.of(news));
        List<Submit> parts = TpduMessages.submits(message, Splitter.ANY_ALPHABET);
        System.out.println(parts.get(0).encode().toHex());

        Bytes page = new PageBuilder(Service.MINITEL).at(3, 4).text(news).toBytes();
        System.out.println(page.toHex());
    }
}
