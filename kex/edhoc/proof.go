package edhoc

import (
	"crypto/ed25519"
	"errors"
	"fmt"

	"github.com/bindery-kex/bindery/kex/edhoc/internal/wire"
)

// signed returns what the owner of signer signs in message 2 or 3: MAC_x inside
// a COSE Sig_structure (Sections 5.3.2 and 5.4.2).
func (k *schedule) signed(m wire.Plaintext, signer Credential) []byte {
	label, context := labelMAC3, wire.Sequence{}
	if m.Message == 2 {
		label, context = labelMAC2, context.Identifier(m.ConnectionID)
	}
	external := wire.Sequence{}.Bytes(k.th).Raw(signer.encoded).EAD(m.EAD)
	mac := kdf(k.prk, label, context.Raw(m.IDCred).Raw(external), hashSize)
	return wire.SigStructure(m.IDCred, external, mac)
}

// prove returns this party's PLAINTEXT_2 or PLAINTEXT_3. Only the first holds connectionID.
func (p *party) prove(k *schedule, message int, connectionID []byte) ([]byte, error) {
	own := p.Identity.credential
	m := wire.Plaintext{Message: message, ConnectionID: connectionID, IDCred: []byte(own.id.header), EAD: p.outgoingEAD(message)}
	if m.Signature = p.Identity.sign(k.signed(m, own)); m.Signature == nil {
		return nil, refuse(ErrConfig, errors.New("the Identity was closed during the handshake"))
	}
	plaintext := m.Encode()
	if err := checkSize(message, len(plaintext)); err != nil { // the keystream has a limit too
		return nil, refuse(ErrConfig, err)
	}
	return plaintext, nil
}

// verify checks the peer's PLAINTEXT_2 or PLAINTEXT_3 and returns who signed it.
func (p *party) verify(k *schedule, m wire.Plaintext) (Credential, error) {
	if err := p.incomingEAD(m.Message, m.EAD); err != nil {
		return Credential{}, err
	}
	candidates, err := p.candidates(m.IDCred)
	if err != nil {
		return Credential{}, err
	}
	for _, peer := range candidates {
		if peer.key == nil {
			return Credential{}, refuse(ErrConfig, errors.New("a zero Credential came from Lookup"))
		}
		if ed25519.Verify(peer.key, k.signed(m, peer), m.Signature) {
			return peer, nil
		}
	}
	return Credential{}, refuse(ErrAuthentication, fmt.Errorf("wrong signature in message %d", m.Message))
}

func (p *party) candidates(idCred []byte) ([]Credential, error) {
	if !wire.Supported(idCred) { // Section 6.4 forbids code 3 here
		return nil, refuse(ErrCredential, errors.New("ID_CRED is neither a kid nor an x5t with SHA-256/64"))
	}
	id := CredentialID{string(idCred)}
	candidates, err := p.Lookup(id)
	if err != nil {
		return nil, refuse(ErrCredential, err)
	}
	if len(candidates) == 0 {
		return nil, refuseWith(wire.Error{Code: wire.CodeUnknownCredential}, ErrCredential, fmt.Errorf("unknown ID_CRED %.64v", id))
	}
	return candidates, nil
}
