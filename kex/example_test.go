package kex_test

import (
	"bytes"
	"context"
	"crypto/rand"
	"fmt"
	"log"
	"net"
	"time"

	"github.com/bindery-kex/bindery/kex"
)

// A client and a server agree on a key over loopback TCP.
func Example() {
	key := make([]byte, kex.MinPSKSize) // made once, and installed on both devices
	rand.Read(key)
	psk, err := kex.NewPSK(key)
	if err != nil {
		log.Panic(err)
	}
	config := kex.Config{PSK: psk, Context: []byte("telemetry: sensor 7 to gateway 1")}
	ctx, cancel := context.WithTimeout(context.Background(), time.Minute)
	defer cancel()

	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		log.Panic(err)
	}
	defer listener.Close()
	serverKey := make(chan []byte)
	go func() {
		conn, err := listener.Accept()
		if err != nil {
			log.Panic(err)
		}
		defer conn.Close()
		session, err := kex.Server(ctx, conn, config)
		if err != nil {
			log.Panic(err)
		}
		defer session.Close()
		serverKey <- session.Key()
	}()

	conn, err := net.Dial("tcp", listener.Addr().String())
	if err != nil {
		log.Panic(err)
	}
	defer conn.Close()
	session, err := kex.Client(ctx, conn, config)
	if err != nil {
		log.Panic(err)
	}
	defer session.Close()
	fmt.Println(session.Suite(), bytes.Equal(session.Key(), <-serverKey))
	// Output: mlkem768_x25519 true
}

// On a datagram link, the application carries each of the three messages.
func ExampleInitiate() {
	key := make([]byte, kex.MinPSKSize)
	rand.Read(key)
	psk, err := kex.NewPSK(key)
	if err != nil {
		log.Panic(err)
	}
	config := kex.Config{PSK: psk, MinSuite: kex.Hybrid}

	initiator, msg1, err := kex.Initiate(config)
	if err != nil {
		log.Panic(err)
	}
	defer initiator.Abort() // clears the secrets if no answer comes

	responder, msg2, err := kex.Respond(config, msg1)
	if err != nil {
		log.Panic(err)
	}
	defer responder.Abort()

	here, msg3, err := initiator.Finish(msg2)
	if err != nil {
		log.Panic(err)
	}
	defer here.Close()

	there, err := responder.Finish(msg3)
	if err != nil {
		log.Panic(err)
	}
	defer there.Close()

	fmt.Println("bytes:", len(msg1), len(msg2), len(msg3))
	fmt.Println("same key:", bytes.Equal(here.Key(), there.Key()))
	// Output:
	// bytes: 1220 1158 33
	// same key: true
}

// Each direction of traffic gets a key of its own.
func ExampleSession_Export() {
	client, server := handshake()
	defer client.Close()
	defer server.Close()
	export := func(s *kex.Session, label string) []byte {
		key, err := s.Export(label, 32)
		if err != nil {
			log.Panic(err)
		}
		return key
	}

	uplink := export(client, "client to server")
	fmt.Println("same label:", bytes.Equal(uplink, export(server, "client to server")))
	fmt.Println("other label:", bytes.Equal(uplink, export(server, "server to client")))
	// Output:
	// same label: true
	// other label: false
}

// handshake returns both ends of a finished handshake.
func handshake() (client, server *kex.Session) {
	o := run(config(kex.Authenticated), config(kex.Authenticated), faithful)
	if o.err != nil {
		log.Panic(o.err)
	}
	return o.initiator, o.responder
}
