// The slots of a NodeProxy. A source has its sound in the first, and roles in the others.
+ ChaosSource {
	at { |index|
		if(index == 0) { ^this.source };
		^this.prRoleAt(index) !? { |role| \set -> role.pattern }
	}

	put { |index, object|
		var isRole = object.isKindOf(Association) and: { #[set, pset].includes(object.key) };
		index = OrbitaCheck.whole(this.prWhat("slot index"), index ? 0);
		case
			{ index == 0 and: { object.isKindOf(Association).not } } { this.source = object }
			{ index > 0 and: { isRole or: object.isNil } } { this.prPutRole(index, object.value) }
			{
				OrbitaError.raise("%[%]: it has one sound, at index 0, and takes only \\set -> "
					"pattern at the others. For several sounds, use a ChaosScene. For another "
					"role, write for instance Ndef(\\a, pan)[1] = \\filter -> function.",
					this.class.name, index)
			}
	}

	removeAt { |index| this.put(index, nil) }

	prRoleOf { |lane| ^if(lane.shape.isKindOf(OrbitaRolePattern)) { lane.shape.role } }
	prRoles { ^state.lanes.collect(this.prRoleOf(_)).reject(_.isNil).as(IdentitySet).asArray }
	prRoleAt { |index| ^this.prRoles.detect { |role| role.index == index } }

	// Each control that the Events name gets a lane, so that a role can be rendered and sought.
	prPutRole { |index, pattern|
		var last = this.prRoleAt(index), role = pattern !? { OrbitaRole(this, index, pattern) };
		OrbitaTransaction.make(this, {
			state.lanes.do { |lane|
				if(last.notNil and: { this.prRoleOf(lane) === last }) { this.lane(lane.name, nil) }
			};
			(role !? (_.names)).do { |name|
				this.lane(name, role.valuesOf(name), role.durs, curve: \hold)
			}
		}, 0)
	}
}
