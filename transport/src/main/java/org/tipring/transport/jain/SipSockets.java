package org.tipring.transport.jain;

import gov.nist.core.net.NetworkLayer;
import gov.nist.javax.sip.SipStackImpl;
import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import javax.net.ssl.SSLServerSocket;
import javax.net.ssl.SSLSocket;
import org.jspecify.annotations.Nullable;

/**
 * Makes the stack's sockets, with the limits that it lacks: it gives each TCP connection a thread, and would keep that for
 * ever.
 */
public final class SipSockets implements NetworkLayer {
    private static final int MAX_CONNECTIONS = 1000;
    private static final int MAX_FROM_ONE_ADDRESS = 100;
    private static final int CONNECT_MILLIS = 4000;
    /** A telephone registers at least once an hour, and the longest call is usually two. */
    private static final int IDLE_MILLIS = (int) Duration.ofHours(3).toMillis();

    public SipSockets() {}

    @Override
    public ServerSocket createServerSocket(int port, int backlog, InetAddress address) throws IOException {
        return new ServerSocket(port, Math.max(backlog, 128), address) {
            private final List<Socket> open = new ArrayList<>();

            @Override
            public Socket accept() throws IOException {
                while (true) {
                    Socket socket = super.accept();
                    open.removeIf(Socket::isClosed);
                    long fromThere = open.stream()
                            .filter(other -> other.getInetAddress().equals(socket.getInetAddress()))
                            .count();
                    if (open.size() < MAX_CONNECTIONS && fromThere < MAX_FROM_ONE_ADDRESS) {
                        open.add(socket);
                        socket.setSoTimeout(IDLE_MILLIS);
                        socket.setKeepAlive(true);
                        return socket;
                    }
                    socket.close();
                }
            }
        };
    }

    @Override
    public Socket createSocket(InetAddress address, int port) throws IOException {
        return createSocket(address, port, null, 0);
    }

    @Override
    public Socket createSocket(InetAddress address, int port, InetAddress local) throws IOException {
        return createSocket(address, port, local, 0);
    }

    @Override
    public Socket createSocket(InetAddress address, int port, @Nullable InetAddress local, int localPort)
            throws IOException {
        Socket socket = new Socket();
        try {
            socket.bind(new InetSocketAddress(local, 0));
            socket.setKeepAlive(true);
            socket.connect(new InetSocketAddress(address, port), CONNECT_MILLIS);
        } catch (IOException failure) {
            socket.close();
            throw failure;
        }
        return socket;
    }

    @Override
    public DatagramSocket createDatagramSocket() throws SocketException {
        return new DatagramSocket();
    }

    @Override
    public DatagramSocket createDatagramSocket(int port, InetAddress address) throws SocketException {
        return new DatagramSocket(port, address);
    }

    @Override
    public SSLServerSocket createSSLServerSocket(int port, int backlog, InetAddress address) throws IOException {
        throw noTls();
    }

    @Override
    public SSLSocket createSSLSocket(InetAddress address, int port) throws IOException {
        throw noTls();
    }

    @Override
    public SSLSocket createSSLSocket(InetAddress address, int port, InetAddress local) throws IOException {
        throw noTls();
    }

    @Override
    public void setSipStack(SipStackImpl stack) {}

    private static IOException noTls() {
        return new IOException("SIP runs over UDP and TCP only");
    }
}
