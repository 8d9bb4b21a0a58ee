package dev.cordillera.support;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;

/** A loopback port that passes connections on, and can play a peer that has frozen or died. */
public final class FaultInjectingProxy implements AutoCloseable {
    private final ServerSocket listener = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final List<Socket> sockets = new CopyOnWriteArrayList<>();
    private final AtomicInteger connections = new AtomicInteger();
    private volatile ProxiedPeerState state = ProxiedPeerState.WELL;

    /** What the peer seems to be. A connection that has frozen stays so, as when its host has vanished. */
    public enum ProxiedPeerState {
        WELL,
        FROZEN,
        DEAD
    }

    public FaultInjectingProxy(String host, int port) throws IOException {
        threads.execute(() -> {
            while (!listener.isClosed()) {
                try {
                    pass(listener.accept(), host, port);
                } catch (IOException closed) {
                    return;
                }
            }
        });
    }

    public int port() {
        return listener.getLocalPort();
    }

    public int connections() {
        return connections.get();
    }

    public void become(ProxiedPeerState next) throws IOException {
        state = next;
        if (next == ProxiedPeerState.DEAD) {
            for (Socket socket : sockets) {
                socket.close();
            }
        }
    }

    private void pass(Socket caller, String host, int port) throws IOException {
        connections.incrementAndGet();
        if (state == ProxiedPeerState.DEAD) {
            caller.close();
            return;
        }
        Socket peer;
        try {
            peer = new Socket(host, port);
        } catch (IOException peerIsDown) {
            caller.close();
            return;
        }
        sockets.addAll(List.of(caller, peer));
        threads.execute(() -> copy(caller, peer));
        threads.execute(() -> copy(peer, caller));
    }

    private void copy(Socket from, Socket to) {
        byte[] buffer = new byte[8192];
        boolean frozen = false;
        try (from;
                to) {
            for (int read; (read = from.getInputStream().read(buffer)) >= 0; ) {
                frozen |= state == ProxiedPeerState.FROZEN;
                if (!frozen) {
                    to.getOutputStream().write(buffer, 0, read);
                }
            }
        } catch (IOException closed) {
            sockets.remove(from);
        }
    }

    @Override
    public void close() throws IOException {
        listener.close();
        become(ProxiedPeerState.DEAD);
        threads.shutdownNow();
    }
}
