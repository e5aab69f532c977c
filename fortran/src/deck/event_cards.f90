!> The fields of phase, instruction, run-again and solution cards.
module event_cards
   use arithmetic, only: sp, is_zero
   use cards, only: card_t
   use diagnostics, only: warnings_t, half_blank_instruction, ignored_epicentre
   use evaluation, only: data_set_t
   use events, only: phase_card_t
   use networks, only: network_t
   use settings, only: instruction_t
   use text_lines, only: line_t, spelled
   implicit none(type, external)
   private
   public :: parse_phase, parse_instruction, parse_run_again, parse_solution

contains

   subroutine parse_phase(card, network, station, phase, date, hour)
      type(card_t), intent(inout) :: card
      type(network_t), intent(in) :: network
      integer, intent(in) :: station
      type(phase_card_t), intent(out) :: phase
      integer, intent(out) :: date, hour

      real(sp) :: p_code, s_code, first_calibration

      phase%station = station
      phase%p_remark = card%text(5:8)
      p_code = card%decimal(8, 8, 0, 'the P weight')
      date = card%whole(10, 15, 'the date')
      hour = card%whole(16, 17, 'the hour')
      phase%minute = card%whole(18, 19, 'the minute')
      phase%p_seconds = card%decimal(20, 24, 2, 'P seconds')
      phase%has_p = all(card%text(21:24) /= ['    ', ' .  ', '0.  '])
      phase%has_s = .not. card%is_blank(32, 35)
      phase%s_seconds = card%decimal(32, 36, 2, 'S seconds')
      phase%s_remark = card%text(37:40)
      s_code = card%decimal(40, 40, 0, 'the S weight')
      phase%remark = card%text(63:65)
      if (.not. card%is_blank(44, 62)) then
         phase%amplitude = card%decimal(44, 47, 0, 'the amplitude')
         phase%period_s = card%decimal(48, 50, 2, 'the period')
         first_calibration = card%decimal(51, 54, 1, 'the calibration')
         phase%calibration = card%decimal(59, 62, 1, 'the calibration')
         if (phase%calibration < 0.01) phase%calibration = first_calibration
      end if
      phase%correction_s = card%decimal(66, 70, 2, 'the time correction') + network%stations(station)%clock_s
      phase%duration_s = card%decimal(71, 75, 0, 'the duration')
      if (network%stations(station)%mute_mark == '*') return
      phase%p_weight = max((4 - p_code)/4, 0.0)
      phase%s_weight = max((4 - s_code)/4, 0.0)
      phase%is_interval = p_code > 4 .and. phase%has_s
   end subroutine parse_phase

   !> The card that closes an event.
   subroutine parse_instruction(card, set, warnings, instruction)
      type(card_t), intent(inout) :: card
      type(data_set_t), intent(in) :: set
      type(warnings_t), intent(inout) :: warnings
      type(instruction_t), intent(out) :: instruction

      integer :: code

      call parse_shared_fields(card, set, instruction)
      code = card%whole(18, 19, 'KNST and INST')
      instruction%use_s = code/10
      instruction%constraint = mod(code, 10)
      if (code > 0 .and. card%is_blank(19, 19)) then
         call warnings%warn(half_blank_instruction, card%line_number, 'columns 18-19 are one number, so "'// &
            card%text(18:19)//'" means KNST 0 (no S readings) and INST '//spelled(code)//'; fill both columns')
      end if
      if (.not. card%is_blank(26, 45)) then
         call warnings%warn(ignored_epicentre, card%line_number, 'a trial epicentre on the first instruction card '// &
            'is ignored; put it on the control card or a run-again card')
      end if
   end subroutine parse_instruction

   subroutine parse_run_again(card, set, instruction, echo)
      type(card_t), intent(inout) :: card
      type(data_set_t), intent(in) :: set
      type(instruction_t), intent(out) :: instruction
      type(line_t), intent(out) :: echo

      integer :: degrees(2)
      real(sp) :: minutes(2)

      call parse_shared_fields(card, set, instruction)
      instruction%use_s = card%whole(18, 18, 'KNST')
      instruction%constraint = card%whole(19, 19, 'INST')
      degrees(1) = card%whole(26, 29, 'trial latitude degrees')
      minutes(1) = card%decimal(30, 35, 2, 'trial latitude minutes')
      degrees(2) = card%whole(36, 39, 'trial longitude degrees')
      minutes(2) = card%decimal(40, 45, 2, 'trial longitude minutes')
      call adopt_epicentre(set%network, degrees, minutes, instruction)
      call echo%text(1, card%text(1:8))
      call echo%whole(18, 18, instruction%use_s)
      call echo%whole(19, 19, instruction%constraint)
      call echo%fixed(20, 24, 2, card%decimal(20, 24, 2, 'the trial depth'))
      call echo%whole(26, 29, degrees(1))
      call echo%fixed(30, 35, 2, minutes(1))
      call echo%whole(36, 39, degrees(2))
      call echo%fixed(40, 45, 2, minutes(2))
      call echo%text(46, '--- RUN AGAIN ---')
   end subroutine parse_run_again

   subroutine parse_shared_fields(card, set, instruction)
      type(card_t), intent(inout) :: card
      type(data_set_t), intent(in) :: set
      type(instruction_t), intent(inout) :: instruction

      instruction%line_number = card%line_number
      instruction%runs_again = card%text(5:8) == ' ** '
      instruction%depth_km = set%setup%trial_depth_km
      if (.not. card%is_blank(21, 24)) instruction%depth_km = card%decimal(20, 24, 2, 'the trial depth')
      call adopt_epicentre(set%network, set%setup%trial_degrees, set%setup%trial_minutes, instruction)
   end subroutine parse_shared_fields

   !> A latitude of 0 means that no trial epicentre is given.
   pure subroutine adopt_epicentre(network, degrees, minutes, instruction)
      type(network_t), intent(in) :: network
      integer, intent(in) :: degrees(2)
      real(sp), intent(in) :: minutes(2)
      type(instruction_t), intent(inout) :: instruction

      real(sp) :: angle_min(2)

      angle_min = 60*real(degrees, sp) + minutes
      if (is_zero(angle_min(1))) return
      instruction%has_epicentre = .true.
      instruction%latitude_min = network%signed_latitude(angle_min(1))
      instruction%longitude_min = network%signed_longitude(angle_min(2))
   end subroutine adopt_epicentre

   !> The card that follows INST 9.
   subroutine parse_solution(card, network, instruction)
      type(card_t), intent(inout) :: card
      type(network_t), intent(in) :: network
      type(instruction_t), intent(inout) :: instruction

      real(sp) :: sixties

      sixties = card%decimal(1, 5, 0, 'the origin minute')
      instruction%origin_s = 60*sixties + card%decimal(6, 10, 2, 'origin seconds')
      sixties = real(card%whole(11, 15, 'latitude degrees'), sp)
      instruction%latitude_min = network%signed_latitude(60*sixties + card%decimal(16, 20, 2, 'latitude minutes'))
      sixties = real(card%whole(21, 25, 'longitude degrees'), sp)
      instruction%longitude_min = network%signed_longitude(60*sixties + card%decimal(26, 30, 2, 'longitude minutes'))
      instruction%depth_km = card%decimal(31, 35, 2, 'the depth')
   end subroutine parse_solution

end module event_cards
